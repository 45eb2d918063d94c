#include "app/gui/desktop/Appearance.h"

#include "core/base/Tr.h"

#include <QDBusConnection>
#include <QDBusPendingCallWatcher>
#include <QDBusPendingReply>
#include <QGuiApplication>
#include <QPalette>

namespace latchkey::gui {

namespace {

const QString portalService = u"org.freedesktop.portal.Desktop"_s;
const QString portalPath = u"/org/freedesktop/portal/desktop"_s;
const QString portalSettings = u"org.freedesktop.portal.Settings"_s;
const QString appearanceGroup = u"org.freedesktop.appearance"_s;
const QString schemeKey = u"color-scheme"_s;
const QString appearanceSetting = u"appearance"_s;
const QStringList appearanceNames{"system", "light", "dark"};

bool paletteIsDark()
{
    return QGuiApplication::palette().window().color().lightness() < 128;
}

} // namespace

Appearance::Appearance(library::Library& library)
    : m_library(library),
      m_choice(Choice(std::max<qsizetype>(0, appearanceNames.indexOf(library.setting(appearanceSetting))))),
      m_desktopIsDark(paletteIsDark())
{
    // Qt 6.4 does not report the colour scheme, so the desktop portal is asked.
    QDBusConnection bus = QDBusConnection::sessionBus();
    bus.connect(portalService, portalPath, portalSettings, u"SettingChanged"_s, this,
                SLOT(takePortalSetting(QString, QString, QDBusVariant)));
    auto question = QDBusMessage::createMethodCall(portalService, portalPath, portalSettings, u"Read"_s);
    question << appearanceGroup << schemeKey;
    const auto* call = new QDBusPendingCallWatcher(bus.asyncCall(question), this);
    connect(call, &QDBusPendingCallWatcher::finished, this, [this](QDBusPendingCallWatcher* finished) {
        if (const QDBusPendingReply<QDBusVariant> reply = *finished; !reply.isError())
            takePortalSetting(appearanceGroup, schemeKey, reply.value());
        finished->deleteLater();
    });
}

void Appearance::setChoice(Choice choice)
{
    m_choice = choice;
    m_library.setSetting(appearanceSetting, appearanceNames.at(choice));
    emit changed();
}

void Appearance::takePortalSetting(const QString& group, const QString& key, const QDBusVariant& value)
{
    if (group != appearanceGroup || key != schemeKey)
        return;
    // `Read` wraps its answer twice. 1 prefers dark, 2 light, and 0 neither.
    QVariant scheme = value.variant();
    if (scheme.canConvert<QDBusVariant>())
        scheme = scheme.value<QDBusVariant>().variant();
    m_desktopIsDark = scheme.toUInt() == 0 ? paletteIsDark() : scheme.toUInt() == 1;
    emit changed();
}

} // namespace latchkey::gui
