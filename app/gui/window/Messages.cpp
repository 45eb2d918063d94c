#include "app/gui/window/Messages.h"

namespace latchkey::gui {

Messages::Messages()
{
    m_expiry.setSingleShot(true);
    connect(&m_expiry, &QTimer::timeout, this, &Messages::dismiss);
}

void Messages::show(const QString& text, std::function<void()> undo)
{
    present(text, false, std::move(undo));
}

void Messages::showError(const Error& error)
{
    if (error.cause != Cause::Cancelled)
        present(error.message, true, {});
}

void Messages::report(const Result<>& result)
{
    if (!result)
        showError(result.error());
}

void Messages::undo()
{
    const auto action = m_undo;
    dismiss();
    if (action)
        action();
}

void Messages::present(const QString& text, bool isError, std::function<void()> undo)
{
    m_text = text;
    m_isError = isError;
    m_undo = std::move(undo);
    if (text.isEmpty())
        m_expiry.stop();
    else
        m_expiry.start(isError || m_undo ? lifetime : lifetime / 2);
    emit changed();
}

} // namespace latchkey::gui
