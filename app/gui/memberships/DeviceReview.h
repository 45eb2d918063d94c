#pragma once

#include "app/gui/desktop/Browser.h"

#include <QQmlEngine>

namespace latchkey::gui {

/// The link to the publisher's list of devices, for a dialog whose last step ran into a device limit.
class DeviceReview : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(bool offered READ isOffered NOTIFY changed)

public:
    bool isOffered() const { return !m_page.isEmpty(); }

    template <typename T>
    void follow(const Result<T>& outcome)
    {
        m_page = outcome ? Secret() : outcome.error().page;
        emit changed();
    }
    void withdraw() { follow(Result<>(Done())); }

    Q_INVOKABLE void open() const { std::ignore = openInBrowser(QUrl(m_page.reveal())); }

signals:
    void changed();

private:
    Secret m_page;
};

} // namespace latchkey::gui
