#include "app/gui/window/WindowState.h"

#include "app/gui/Formats.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"

#include <QMetaEnum>

namespace latchkey::gui {

using ListKind = library::ItemFilter::Kind;

namespace {

const QString windowSetting = u"local/window"_s;

} // namespace

WindowState::WindowState(library::Library& library, Selection& selection)
    : m_library(library), m_selection(selection), m_stored(json::parse(library.setting(windowSetting).toUtf8()))
{
    const QJsonObject& stored = m_stored;
    selection.restore({listNames().key(stored["list"].toString(), ListKind::Unread), stored["feed"].toInteger(),
                       stored["text"].toString()},
                      stored["item"].toInteger());
    if (const int page = QMetaEnum::fromType<Selection::Page>().keyToValue(qPrintable(stored["page"].toString()));
        page >= 0)
        selection.showPage(Selection::Page(page));

    m_saveSoon.setSingleShot(true);
    m_saveSoon.setInterval(std::chrono::seconds(2));
    connect(&m_saveSoon, &QTimer::timeout, this, &WindowState::save);
    for (const auto signal : {&Selection::filterChanged, &Selection::itemChanged, &Selection::pageChanged})
        connect(&selection, signal, &m_saveSoon, qOverload<>(&QTimer::start));
}

WindowState::~WindowState()
{
    if (m_saveSoon.isActive())
        save();
}

void WindowState::remember(const QString& name, int pixels)
{
    m_stored[name] = pixels;
    m_saveSoon.start();
}

void WindowState::rememberShape(int width, int height, bool isMaximised)
{
    m_size = {width, height};
    m_isMaximised = isMaximised;
    m_saveSoon.start();
}

void WindowState::save()
{
    // Settled only now, since maximising changes the size first and the state afterwards.
    m_stored["maximised"] = int(m_isMaximised);
    if (!m_isMaximised && m_size.isValid()) {
        m_stored["width"] = m_size.width();
        m_stored["height"] = m_size.height();
    }
    m_stored["list"] = listNames().value(m_selection.filter().kind);
    m_stored["text"] = m_selection.filter().text;
    m_stored["feed"] = m_selection.feed();
    m_stored["item"] = m_selection.item();
    m_stored["page"] = QString::fromLatin1(QMetaEnum::fromType<Selection::Page>().valueToKey(m_selection.page()));
    m_library.setSetting(windowSetting, QString::fromUtf8(json::compact(m_stored)));
}

} // namespace latchkey::gui
