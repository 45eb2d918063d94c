latchkey_library(feed
    SOURCES
        Address.cpp Attachment.cpp DateWords.cpp Dates.cpp Draft.cpp DraftAttachments.cpp Duration.cpp Enclosure.cpp
        Encoding.cpp FeedGuesses.cpp FeedParser.cpp Gating.cpp Opml.cpp PodcastTags.cpp Text.cpp
        article/Article.cpp article/ArticleReader.cpp article/Formula.cpp article/Grid.cpp article/ListMarkers.cpp
        article/ParagraphWriter.cpp
        extract/Body.cpp extract/Extractor.cpp extract/Names.cpp extract/Page.cpp extract/StockPhrases.cpp
        extract/Trimming.cpp extract/Walls.cpp
        formats/Atom.cpp formats/JsonFeed.cpp formats/Rss.cpp
        html/FeedLinks.cpp html/HtmlDocument.cpp html/HtmlText.cpp html/Katex.cpp html/MathMl.cpp html/Preparation.cpp
        html/SafeWriter.cpp html/Sanitiser.cpp html/Sources.cpp html/Styles.cpp html/Tags.cpp
        namespaces/DublinCore.cpp namespaces/Itunes.cpp namespaces/MediaRss.cpp namespaces/Namespaces.cpp
        namespaces/OpenMembership.cpp namespaces/PodPass.cpp namespaces/Podcast.cpp namespaces/Podlove.cpp
        timed/Captions.cpp timed/Chapters.cpp timed/HtmlTranscript.cpp timed/Id3.cpp timed/Mp4.cpp timed/Playlist.cpp
        timed/Transcript.cpp timed/Variants.cpp timed/Vorbis.cpp
        xml/Element.cpp xml/Repair.cpp xml/XmlDocument.cpp
    PUBLIC latchkey_base
    PRIVATE ICU::i18n ICU::uc PkgConfig::Gumbo pugixml::pugixml)
