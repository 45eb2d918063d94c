#include "core/media/engine/SoundFilters.h"

#include <QByteArrayList>

namespace latchkey::media {

QByteArray SoundFilters::chain() const
{
    QByteArrayList graph;
    // `silenceremove` renumbers the samples, which would put the position, chapters and transcript out of step.
    // This drops frames of 20 ms once 15 in a row have been quiet, and the others keep their times.
    if (skipsSilence) {
        graph << "aresample=48000"
              << "asetnsamples=n=960:p=0"
              << "astats=metadata=1:reset=1:measure_perchannel=none:measure_overall=RMS_level"
              << "ametadata=mode=select:key=lavfi.astats.Overall.RMS_level:value=-48:function=expr"
                 ":expr='lte(st(0,if(gt(VALUE1,VALUE2),0,ld(0)+1)),15)'";
    }
    if (levelsVolume)
        graph << "dynaudnorm=framelen=150:gausssize=15:maxgain=8:peak=0.7";
    const QByteArray joined = graph.join(',');
    return joined.isEmpty() ? joined : "lavfi=graph=%" + QByteArray::number(joined.size()) + '%' + joined;
}

} // namespace latchkey::media
