#include "app/gui/desktop/Connection.h"

#include <QNetworkInformation>

namespace latchkey::gui {

void watchConnection(QObject* owner, const std::function<void(refresh::Connection)>& take)
{
    using Feature = QNetworkInformation::Feature;
    using Reachability = QNetworkInformation::Reachability;
    if (!QNetworkInformation::loadBackendByFeatures(Feature::Reachability | Feature::Metered) &&
        !QNetworkInformation::loadBackendByFeatures(Feature::Reachability))
        return;
    const QNetworkInformation* network = QNetworkInformation::instance();
    const auto report = [network, take] {
        if (network->reachability() == Reachability::Disconnected || network->reachability() == Reachability::Local)
            take(refresh::Connection::Offline);
        else
            take(network->isMetered() ? refresh::Connection::Metered : refresh::Connection::Unmetered);
    };
    QObject::connect(network, &QNetworkInformation::reachabilityChanged, owner, report);
    QObject::connect(network, &QNetworkInformation::isMeteredChanged, owner, report);
    report();
}

} // namespace latchkey::gui
