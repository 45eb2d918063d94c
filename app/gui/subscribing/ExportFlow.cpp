#include "app/gui/subscribing/ExportFlow.h"

#include "core/base/Tr.h"

namespace latchkey::gui {

ExportFlow::ExportFlow(app::Services& services, KeychainPrompt& keychain) : m_services(services), m_keychain(keychain)
{}

bool ExportFlow::allowsPlainText() const
{
    return std::none_of(m_exportable.begin(), m_exportable.end(), [this](const transfer::Exportable& each) {
        return each.needsEncryption && !m_excluded.contains(each.key);
    });
}

QString ExportFlow::ending() const
{
    return transfer::endingOf(transfer::ExportFormat(m_format));
}

QString ExportFlow::warning() const
{
    if (!m_error.isEmpty() || m_format == Library)
        return m_error;
    QStringList titles;
    if (m_format == Opml) {
        for (const library::FeedRecord& feed :
             m_services.library.read([](const library::Tables& tables) { return tables.feeds.withLogin(); })) {
            if (feed.hasSecretAddress)
                titles << feed.title;
        }
        if (!m_includesSecretAddresses && !titles.isEmpty())
            return Tr::tr("These have only a personal address, and are left out: %1.").arg(titles.join(u", "_s));
    } else if (m_format == PlainMemberships) {
        for (const transfer::Exportable& each : m_exportable) {
            if (!m_excluded.contains(each.key))
                titles << each.title;
        }
    } else {
        return m_services.exporter.linkingWarning(m_excluded);
    }
    return titles.isEmpty() ? QString()
                            : Tr::tr("The file will hold the personal addresses of these in the clear, and whoever has "
                                     "it can use them: %1.")
                                  .arg(titles.join(u", "_s));
}

void ExportFlow::open()
{
    m_exportable = m_services.exporter.memberships();
    QList<QVariantList> rows;
    for (const transfer::Exportable& each : std::as_const(m_exportable))
        rows.append({each.key, each.title});
    m_memberships.assign(rows);
    m_excluded.clear();
    m_error.clear();
    m_report.clear();
    m_format = Library;
    m_includesSecretAddresses = false;
    m_active = true;
    emit changed();
}

void ExportFlow::setIncluded(const QString& key, bool included)
{
    m_excluded.removeAll(key);
    if (!included)
        m_excluded.append(key);
    if (m_format == PlainMemberships && !allowsPlainText())
        m_format = AgeMemberships;
    emit changed();
}

void ExportFlow::save(const QUrl& file, const QString& passphrase)
{
    if (!m_busy)
        m_running = write({file.toLocalFile(), transfer::ExportFormat(m_format), Secret(passphrase),
                           m_includesSecretAddresses, m_excluded, m_signs});
}

void ExportFlow::close()
{
    m_running = {};
    m_active = m_busy = false;
    emit changed();
}

Task<> ExportFlow::write(transfer::ExportOrder order)
{
    m_busy = true;
    m_error.clear();
    emit changed();
    const auto step = [this, order] { return m_services.exporter.write(order); };
    const auto written = co_await m_keychain.insist(step);
    m_busy = false;
    if (!written) {
        m_error = written.error().message;
    } else {
        m_report = Tr::tr("Wrote %n record(s) to %1.", nullptr, int(written->exported.size())).arg(order.path);
        if (!written->leftOut.isEmpty())
            m_report += u'\n' + Tr::tr("Left out, because this format cannot carry its login safely: %1")
                                    .arg(written->leftOut.join(u", "_s));
        for (const QString& note : written->warnings)
            m_report += u'\n' + note;
    }
    emit changed();
}

} // namespace latchkey::gui
