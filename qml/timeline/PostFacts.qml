import QtQuick
import Latchkey.Models

// What a row of the timeline and its parts know of their post.
FocusScope {
    required property AppModel app
    required property int index
    required property int postId
    // These two are our own safe HTML, with pictures for custom emoji.
    required property string author
    required property string html
    required property string byline
    required property url avatar
    required property string boostedBy
    required property string title
    required property string fold
    required property list<string> pictures
    required property list<string> descriptions
    required property bool sensitive
    required property bool sound
    required property string linkedMedia
    required property string cardUrl
    required property string cardTitle
    required property string cardText
    required property url cardImage
    required property string quoteAuthor
    required property url quoteAvatar
    required property string quoteText
    required property list<string> pollOptions
    required property list<real> pollShares
    required property list<int> pollChosen
    required property string pollState
    required property bool pollTakesSeveral
    required property bool canVote
    required property int itemId
    required property string itemTitle
    required property string itemFeed
    required property url itemArtwork
    required property bool itemPlayable
    required property bool itemQueued
    required property string spoken
    required property int replies
    required property bool own
    required property bool canBoost
    required property bool canMark
    required property bool favourited
    required property bool boosted
    required property bool bookmarked
    required property int feedId
    required property string accessState
    required property string accessWords
    required property string notice
    required property bool reviewable
    required property bool gated
    required property bool unlocked
    required property bool canOpen
    required property bool canJoin
    required property bool canShareActor
    required property bool canCheck
    property bool unfolded: false
    readonly property bool folded: fold !== "" && !unfolded
    readonly property PostCommands commands: app.postCommands

    signal menuRequested(Item place)
}
