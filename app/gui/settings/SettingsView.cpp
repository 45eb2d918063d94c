#include "app/gui/settings/SettingsView.h"

#include "core/base/Tr.h"

namespace latchkey::gui {

SettingsView::SettingsView(library::Library& library) : m_library(library)
{
    connect(&library, &library::Library::changed, this, [this](const library::Changes& changes) {
        if (!changes.settings.isEmpty() || changes.everything)
            reload();
    });
    reload();
}

void SettingsView::set(const QString& name, const QVariant& value)
{
    m_values[name] = value;
    m_library.setSetting(name, value.toString());
    emit changed();
}

void SettingsView::resizeText(int steps)
{
    set(QString::fromLatin1(library::settings::textPercent.name),
        steps == 0 ? 100 : std::clamp(qRound(100 * textScale()) + 10 * steps, 80, 200));
}

void SettingsView::reload()
{
    QVariantMap values;
    for (const library::Setting& setting : library::settings::all) {
        const QString text = m_library.setting(setting);
        values[QString::fromLatin1(setting.name)] = setting.isNumber() ? QVariant(text.toDouble()) : QVariant(text);
    }
    if (std::exchange(m_values, values) != values)
        emit changed();
}

} // namespace latchkey::gui
