// Runs in the page's own world, in the top frame only. PodPass pages post to `window.opener`, which here hands the
// message back to the same window. The engine then stamps it with the frame that really sent it.
if (!window.opener) {
    window.opener = { closed: false, postMessage: window.postMessage.bind(window) };
}
