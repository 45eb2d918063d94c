#include "core/feed/article/Formula.h"

#include "core/base/Tr.h"

#include <QStringList>

#include <algorithm>

namespace latchkey::feed {

namespace {

QString joined(const Formula& formula, QStringView separator)
{
    QStringList texts;
    for (const Formula& part : formula.parts)
        texts.append(part.toText());
    return texts.join(separator);
}

QString operand(const Formula& formula)
{
    const QString text = formula.toText();
    const bool isNumber = std::ranges::all_of(text, [](QChar c) { return c.isDigit() || c == u'.'; });
    return text.size() <= 1 || isNumber || formula.parts.empty() ? text : u'(' + text + u')';
}

QString withScripts(const Formula& formula, QStringView marks)
{
    QString text = operand(formula.part(0));
    for (qsizetype index = 0; index < marks.size(); ++index)
        text += marks[index] + operand(formula.part(size_t(index) + 1));
    return text;
}

QString rowToText(const Formula& row)
{
    QString text;
    bool followsOpenEnd = false;
    for (const Formula& part : row.parts) {
        const QString next = part.toText();
        // Two and a half is not 21/2.
        const bool wouldMerge = (followsOpenEnd || part.name == "mfrac") && !text.isEmpty() && !next.isEmpty() &&
                                text.back().isLetterOrNumber() && next.front().isLetterOrNumber();
        text += wouldMerge ? u' ' + next : next;
        followsOpenEnd = !part.parts.empty() || part.text.size() > 1;
    }
    return text;
}

} // namespace

const Formula& Formula::part(size_t index) const
{
    static const Formula none;
    return index < parts.size() ? parts[index] : none;
}

bool Formula::lacksBar() const
{
    const QString thickness = attributes.value("linethickness");
    return thickness.startsWith(u'0') &&
           std::ranges::none_of(thickness, [](QChar c) { return c >= u'1' && c <= u'9'; });
}

QString Formula::toText() const
{
    if (name == "mfrac")
        return lacksBar() ? joined(*this, u"; ") : withScripts(*this, u"/");
    if (name == "msup" || name == "mover")
        return withScripts(*this, u"^");
    if (name == "msub" || name == "munder")
        return withScripts(*this, u"_");
    if (name == "msubsup" || name == "munderover")
        return withScripts(*this, u"_^");
    if (name == "msqrt")
        return u'√' + operand({.name = "mrow", .parts = parts});
    if (name == "mroot")
        return operand(part(0)) + u"^(1/"_s + operand(part(1)) + u')';
    if (name == "mtable" || name == "mtr")
        return joined(*this, name == "mtr" ? u", " : u"; ");
    if (name == "mspace" || name == "mphantom")
        return u" "_s;
    return parts.empty() ? text : rowToText(*this);
}

QString Formula::toMathMl() const
{
    QString markup = u'<' + QString::fromLatin1(name);
    for (const auto& [attribute, value] : attributes.asKeyValueRange())
        markup += u" %1=\"%2\""_s.arg(QString::fromLatin1(attribute), value.toHtmlEscaped());
    markup += u'>' + text.toHtmlEscaped();
    for (const Formula& each : parts)
        markup += each.toMathMl();
    return markup + u"</"_s + QString::fromLatin1(name) + u'>';
}

} // namespace latchkey::feed
