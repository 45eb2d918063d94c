#pragma once

#include "core/library/Library.h"

#include <QQmlEngine>

namespace latchkey::gui {

/// The choices of `library::settings`, by their names.
class SettingsView : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// Numbers where the setting is one, with 0 and 1 for a switch.
    Q_PROPERTY(QVariant values READ values NOTIFY changed)
    Q_PROPERTY(double textScale READ textScale NOTIFY changed)

public:
    explicit SettingsView(library::Library& library);

    QVariant values() const { return m_values; }
    double number(const library::Setting& setting) const
    {
        return m_values[QString::fromLatin1(setting.name)].toDouble();
    }
    double textScale() const { return std::clamp(number(library::settings::textPercent) / 100, 0.8, 2.0); }

    Q_INVOKABLE void set(const QString& name, const QVariant& value);
    /// By this many steps; zero goes back to the usual size.
    Q_INVOKABLE void resizeText(int steps);

signals:
    void changed();

private:
    void reload();

    library::Library& m_library;
    QVariantMap m_values;
};

} // namespace latchkey::gui
