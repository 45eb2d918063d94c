#pragma once

#include "core/library/Library.h"

#include <QDBusVariant>
#include <QQmlEngine>

namespace latchkey::gui {

/// Light or dark: as the desktop says, unless the user has chosen.
class Appearance : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(Choice choice READ choice WRITE setChoice NOTIFY changed)
    Q_PROPERTY(bool dark READ isDark NOTIFY changed)

public:
    enum Choice { System, Light, Dark };
    Q_ENUM(Choice)

    explicit Appearance(library::Library& library);

    Choice choice() const { return m_choice; }
    void setChoice(Choice choice);
    bool isDark() const { return m_choice == System ? m_desktopIsDark : m_choice == Dark; }

signals:
    void changed();

private slots:
    void takePortalSetting(const QString& group, const QString& key, const QDBusVariant& value);

private:
    library::Library& m_library;
    Choice m_choice = System;
    bool m_desktopIsDark = false;
};

} // namespace latchkey::gui
