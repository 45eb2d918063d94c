#pragma once

#include "app/gui/timeline/HomeSteps.h"
#include "app/gui/window/Messages.h"

namespace latchkey::gui {

/// The account at the head of a profile, and the user's ties to it.
class ProfileView : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(bool shown READ isShown NOTIFY changed)
    Q_PROPERTY(QString name READ name NOTIFY changed)
    Q_PROPERTY(QString details READ details NOTIFY changed)
    Q_PROPERTY(QString note READ note NOTIFY changed)
    Q_PROPERTY(QUrl avatar READ avatar NOTIFY changed)
    Q_PROPERTY(bool hasTies READ hasTies NOTIFY changed)
    Q_PROPERTY(bool canMute MEMBER m_canMute NOTIFY changed)
    Q_PROPERTY(bool followed READ isFollowed NOTIFY changed)
    Q_PROPERTY(bool requested READ isRequested NOTIFY changed)
    Q_PROPERTY(bool muted READ isMuted NOTIFY changed)
    Q_PROPERTY(bool blocked READ isBlocked NOTIFY changed)

public:
    ProfileView(fediverse::People& people, HomeSteps& steps, Question& question)
        : m_people(people), m_steps(steps), m_question(question)
    {}

    /// An empty id shows nobody. The avatar is fetched as a picture of `post`, which led here.
    Task<Result<>> show(QString id, library::PostId post);

    bool isShown() const { return !m_person.id.isEmpty(); }
    QString name() const { return m_person.name; }
    QString details() const;
    QString note() const;
    QUrl avatar() const;
    bool hasTies() const { return m_person.relation.has_value(); }
    bool isFollowed() const { return relation().isFollowed; }
    bool isRequested() const { return relation().isRequested; }
    bool isMuted() const { return relation().isMuted; }
    bool isBlocked() const { return relation().isBlocked; }

    Q_INVOKABLE void toggleFollow() { setTie(Tie::Follow, !isFollowed() && !isRequested()); }
    Q_INVOKABLE void toggleMute() { setTie(Tie::Mute, !isMuted()); }
    Q_INVOKABLE void toggleBlock();

signals:
    void changed();

private:
    using Tie = fediverse::People::Tie;

    fediverse::Relation relation() const { return m_person.relation.value_or(fediverse::Relation()); }
    void setTie(Tie tie, bool isSet);
    Task<Result<>> sendTie(QString id, Tie tie, bool isSet);

    fediverse::People& m_people;
    HomeSteps& m_steps;
    Question& m_question;
    fediverse::Person m_person;
    library::PostId m_post = 0;
    bool m_canMute = false;
};

} // namespace latchkey::gui
