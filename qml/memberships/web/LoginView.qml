import QtQuick
import QtWebEngine
import Latchkey.Models

// A web view that gets no permission, no file and no exception for a certificate.
WebEngineView {
    id: root

    required property PageFlow flow

    anchors.fill: parent
    settings.errorPageEnabled: false
    settings.pdfViewerEnabled: false
    settings.unknownUrlSchemePolicy: WebEngineSettings.DisallowUnknownUrlSchemes

    onFeaturePermissionRequested: (origin, feature) => grantFeaturePermission(origin, feature, false)
    onContextMenuRequested: request => request.accepted = true
    onFileDialogRequested: request => {
        request.accepted = true;
        request.dialogReject();
    }
    onCertificateError: error => error.rejectCertificate()
    onNavigationRequested: request => {
        if (!flow.mayVisit(request.url))
            request.reject();
    }
    onLoadingChanged: info => {
        if (info.status === WebEngineView.LoadFailedStatus)
            flow.reportLoadFailure(info.url, info.errorCode);
    }
    // Handling these keeps them out of our log, where a page's token could end up.
    onJavaScriptConsoleMessage: () => {}
}
