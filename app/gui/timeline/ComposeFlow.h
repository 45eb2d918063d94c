#pragma once

#include "app/gui/timeline/HomeSteps.h"
#include "app/gui/window/Messages.h"

namespace latchkey::gui {

/// The dialog for writing a post. Closing it keeps the draft.
class ComposeFlow : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(bool active MEMBER m_isActive NOTIFY changed)
    Q_PROPERTY(bool busy MEMBER m_isBusy NOTIFY changed)
    Q_PROPERTY(QString title MEMBER m_title NOTIFY changed)
    /// The public words of the post that is answered.
    Q_PROPERTY(QString answered MEMBER m_answered NOTIFY changed)
    Q_PROPERTY(QString error MEMBER m_error NOTIFY changed)
    Q_PROPERTY(bool edits READ isEdit NOTIFY changed)
    Q_PROPERTY(QString text READ text WRITE setText NOTIFY changed)
    Q_PROPERTY(QString warning READ warning WRITE setWarning NOTIFY changed)
    /// From public, which is 0, to direct; -1 while the account's usual one is not known.
    Q_PROPERTY(int visibility READ visibility WRITE setVisibility NOTIFY changed)
    /// The server has no posts for followers only, and changes no warning.
    Q_PROPERTY(bool limited MEMBER m_isLimited NOTIFY changed)
    Q_PROPERTY(int remaining READ remaining NOTIFY changed)

public:
    ComposeFlow(app::Services& services, Messages& messages, HomeSteps& steps)
        : m_services(services), m_messages(messages), m_steps(steps)
    {}

    bool isEdit() const { return !m_draft.editedId.isEmpty(); }
    QString text() const { return m_draft.text; }
    QString warning() const { return m_draft.warning; }
    int visibility() const;
    int remaining() const { return int(m_rule.limit - m_rule.lengthOf(m_draft)); }
    void setText(const QString& text) { change(m_draft.text, text); }
    void setWarning(const QString& warning) { change(m_draft.warning, warning); }
    void setVisibility(int visibility);

    Q_INVOKABLE void write();
    Q_INVOKABLE void reply(int post);
    Q_INVOKABLE void edit(int post);
    Q_INVOKABLE void share(int item);
    Q_INVOKABLE void send();
    Q_INVOKABLE void close();
    Q_INVOKABLE void discard();

signals:
    void changed();
    void sent();

private:
    void open(const QString& title, const Result<fediverse::Draft>& draft, const QString& answered = {});
    void change(QString& field, const QString& value);
    Task<> openEdit(library::PostId post);
    Task<> learnRules();
    Task<Result<>> sendDraft(fediverse::Draft draft);

    app::Services& m_services;
    Messages& m_messages;
    HomeSteps& m_steps;
    fediverse::Draft m_draft;
    fediverse::LengthRule m_rule;
    QString m_title;
    QString m_answered;
    QString m_error;
    bool m_isActive = false;
    bool m_isBusy = false;
    bool m_isLimited = false;
    Task<> m_learning;
    Task<> m_opening;
};

} // namespace latchkey::gui
