// Runs in a world that the page cannot see or change, and passes on what the top frame posts to itself.
window.addEventListener("message", event => {
    if (!event.isTrusted || event.source !== window) {
        return;
    }
    const text = typeof event.data === "string" ? event.data : JSON.stringify(event.data);
    // Pages post to themselves for their own reasons too.
    if (!text || !text.includes("podPassID")) {
        return;
    }
    // This is the channel's "invoke method" message. Its client library would first wait for a handshake, by which
    // time a page that posts and leaves at once is gone. One character past the limit is enough to be refused.
    qt.webChannelTransport.send(JSON.stringify({
        type: 6,
        id: 0,
        object: "bridge",
        method: "receive",
        args: [event.origin, text.slice(0, 256 * 1024 + 1)],
    }));
}, true);
