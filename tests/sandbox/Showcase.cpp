#include "tests/sandbox/Showcase.h"

#include "tests/sandbox/Content.h"
#include "tests/sandbox/Show.h"

namespace latchkey::sandbox {

namespace {

const QString article = uR"(<div style="display:none">Words for the mail program's preview.</div>
<p>A sounding line <img src="/mark.png" width="18" alt="a flag"> is marked in fathoms<sup id="r1"><a href="#n1">1</a></sup>,
and <a href="/charts" title="All the charts">the charts</a> give <abbr title="lowest astronomical tide">LAT</abbr> as
<mark>their zero</mark>. It was <s>six</s> <b>five</b> feet, <i>at most</i>, says <code>depth()</code>.</p>
<figure><picture><source srcset="/bay.png 1600w"><img src="data:image/gif;base64,R0lGODlhAQABAAAAACw=" alt="The bay"></picture>
<figcaption>The bay at low water, from the <a href="/lighthouse">lighthouse</a>.</figcaption></figure>
<h2>Formulas</h2>
<p>Half of it, <math><mfrac><mn>1</mn><mn>2</mn></mfrac></math>, is <math><msup><mn>10</mn><mn>3</mn></msup></math> times
<math><msqrt><mn>2</mn></msqrt></math> feet.</p>
<math display="block"><mi>h</mi><mo>=</mo><munderover><mo>∑</mo><mrow><mi>i</mi><mo>=</mo><mn>1</mn></mrow><mi>n</mi></munderover>
<msub><mi>a</mi><mi>i</mi></msub><mi>cos</mi><mrow><mo>(</mo><mfrac><mrow><mn>2</mn><mi>π</mi><mi>t</mi></mrow>
<msqrt><msubsup><mi>T</mi><mi>i</mi><mn>2</mn></msubsup></msqrt></mfrac><mo>)</mo></mrow><mo>+</mo>
<mfenced open="[" close="]"><mtable><mtr><mtd><mn>1</mn></mtd><mtd><mn>0</mn></mtd></mtr><mtr><mtd><mn>0</mn></mtd>
<mtd><mover><mi>x</mi><mo>¯</mo></mover></mtd></mtr></mtable></mfenced></math>
<h2>Languages</h2>
<p>هذه فقرة بالعربية عن المد والجزر، وتنتهي بنقطة.</p><p>This one is in English again, and ends with a full stop.</p>
<p>日本語では<ruby>潮<rt>しお</rt>汐<rp>(</rp><rt>せき</rt><rp>)</rp></ruby>と<ruby>書<rt>か</rt></ruby>きます。</p>
<dl><dt>Ebb</dt><dd>The water goes out.</dd><dt>Flood</dt><dd>It comes back.</dd></dl>
<details><summary>The answer</summary><p>Twelve hours and twenty-five minutes.</p></details>
<h2>Pictures</h2>
<ol type="a"><li>A buoy that blinks: <img src="/buoy.gif" alt="A buoy"></li>
<li>A green bank: <img data-src="/bank.avif" alt="A bank"><ul><li>with a list inside</li></ul></li></ol>
<table><caption>Marks on the line</caption><tr><th>Mark</th><th>Fathoms</th><th>Looks like</th></tr>
<tr><td rowspan="2">Leather</td><td align="right">2</td><td><a href="/leather"><img src="/mark.png" width="40" alt="Strips"></a></td></tr>
<tr><td colspan="2">and 3, with one more strip</td></tr></table>
<p><img src="/curve.svg" alt="The tidal curve" title="The moon does most of the work"></p>
<blockquote><p><img src="/mark.png" width="70" align="right" alt="A flag">Never trust a chart that is older than the
sandbank, nor a sandbank that is older than the last storm. The pilots say so, and they have been aground on most.</p></blockquote>
<pre>depth = sounding - tide_height(station, now) + squat(speed_through_water, block_coefficient) - safety_margin
    print(depth)</pre>
<audio src="/surf.wav" title="Surf on the bar"></audio><iframe src="%1/video/1" title="Crossing the bar"></iframe>
<table role="presentation"><tr><td><table role="presentation"><tr><td><h3>From the newsletter</h3></td></tr>
<tr><td><p>First the left column.</p></td><td><p>Then the right one.</p></td></tr></table></td></tr></table>
<hr><ol><li id="n1">A fathom is six feet. <a href="#r1">↩</a></li></ol>)"_s;

/// Black lines on nothing.
const QByteArray curve =
    R"svg(<svg xmlns="http://www.w3.org/2000/svg" width="320" height="120"><defs><marker id="tip" orient="auto"
markerWidth="8" markerHeight="8" refX="4" refY="4"><path d="M0 0L8 4L0 8z"/></marker></defs><g fill="none" stroke="black"
stroke-width="2"><path d="M10 60Q60 -30 110 60T210 60T300 30"/><path d="M10 60H305" marker-end="url(#tip)"/></g>
<text x="12" y="112" font-size="14">Height over a day</text></svg>)svg";

/// Red and blue in turn.
const QByteArray buoy = QByteArray::fromBase64(
    "R0lGODlhMAAwAPAAAP8AAAAAACH5BAQoAAAAIf8LTkVUU0NBUEUyLjADAQAAACwAAAAAMAAwAAACMYSPqcvtD6OctNqLs968+w+G4kiW"
    "5omm6sq27gvH8kzX9o3n+s73/g8MCofEovHoKQAAIfkEBCgAAAAsAAAAADAAMACAAAD/AAAAAjGEj6nL7Q+jnLTai7PevPsPhuJIluaJ"
    "purKtu4Lx/JM1/aN5/rO9/4PDAqHxKLx6CkAADs=");

/// All green.
const QByteArray bank = QByteArray::fromBase64(
    "AAAAIGZ0eXBhdmlmAAAAAGF2aWZtaWYxbWlhZk1BMUEAAADybWV0YQAAAAAAAAAoaGRscgAAAAAAAAAAcGljdAAAAAAAAAAAAAAAAGxp"
    "YmF2aWYAAAAADnBpdG0AAAAAAAEAAAAeaWxvYwAAAABEAAABAAEAAAABAAABGgAAACsAAAAoaWluZgAAAAAAAQAAABppbmZlAgAAAAAB"
    "AABhdjAxQ29sb3IAAAAAamlwcnAAAABLaXBjbwAAABRpc3BlAAAAAAAAAGAAAAAwAAAAEHBpeGkAAAAAAwgICAAAAAxhdjFDgSAAAAAA"
    "ABNjb2xybmNseAABAA0ABoAAAAAXaXBtYQAAAAAAAAABAAEEAQKDBAAAADNtZGF0EgAKCTgZb97CAhoNIDIcEyADDDDCAMG2P2GI6NtJ"
    "n5t6sYOcu0UsIhZFnA==");

} // namespace

Showcase::Showcase()
{
    const QString files =
        uR"(<link>%1/everything</link><enclosure url="%1/tables.pdf" type="application/pdf"/>)"_s.arg(site.url());
    const QString photo = uR"(<enclosure url="%1/bay.png" type="image/png"/>)"_s.arg(site.url());
    const Show show{
        .title = "The Pilot's Almanac",
        .link = site.url("/"),
        .episodes = {
            {"everything", "Everything about soundings", article.arg(videoHost.url()), {}, 0, daysAgo(2), files},
            {"photo", "The bay today", {}, {}, 0, daysAgo(3), photo}}};
    site.serve("/feed", "application/rss+xml", show.rss().toUtf8());
    site.serve("/favicon.ico", "image/png", artwork(250, 64, 64));
    site.serve("/mark.png", "image/png", artwork(10, 160, 160));
    site.serve("/bay.png", "image/png", artwork(205, 1600, 600));
    site.serve("/buoy.gif", "image/gif", buoy);
    site.serve("/bank.avif", "image/avif", bank);
    site.serve("/curve.svg", "image/svg+xml", curve);
    site.serve("/tables.pdf", "text/plain", "High water is at noon.");
    site.serve("/surf.wav", "audio/wav", tones({{440, 20}}));
}

} // namespace latchkey::sandbox
