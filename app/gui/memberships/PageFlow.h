#pragma once

#include "core/library/Records.h"

#include <QQmlEngine>

namespace latchkey::gui {

/// What the login window needs of a flow that shows a publisher's page in it.
class PageFlow : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(QString feedTitle READ feedTitle NOTIFY changed)
    Q_PROPERTY(QString error MEMBER m_error NOTIFY changed)

public:
    QString feedTitle() const { return m_feed.title; }

    /// Sends a web view to the page. Its address may be a secret, so it is no property of this.
    Q_INVOKABLE void showPageIn(QObject* view) const { view->setProperty("url", m_page); }
    /// Sends it to a login link from an e-mail instead. Says whether that is one.
    Q_INVOKABLE bool showLinkIn(QObject* view, const QString& pasted);
    Q_INVOKABLE bool mayVisit(const QUrl& url) const;
    Q_INVOKABLE QString originOf(const QUrl& url) const;
    Q_INVOKABLE bool isSecure(const QUrl& url) const;
    /// `code` is an HTTP status, or one of Chromium's network errors, which are negative.
    Q_INVOKABLE void reportLoadFailure(const QUrl& url, int code);

signals:
    void changed();

protected:
    void reportError(const QString& error);

    library::FeedRecord m_feed;
    QUrl m_page;
    QString m_error;
};

} // namespace latchkey::gui
