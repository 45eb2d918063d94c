// An OAuth server that is not ours, on a free loopback port, which it prints. Its one user agrees to everything.
// It demands PKCE and a DPoP nonce, and rotates refresh tokens. Its protected resource is the userinfo endpoint,
// which serves the feed. The arguments list the DPoP algorithms that it takes. With `CLIENTS` it takes only clients that
// prove themselves in that way.
import http from "node:http";
import { generateKeyPairSync, randomBytes } from "node:crypto";
import Provider from "oidc-provider";

const server = http.createServer();
await new Promise(listening => server.listen(0, "127.0.0.1", listening));
const origin = `http://127.0.0.1:${server.address().port}`;

const provider = new Provider(origin, {
    jwks: { keys: [generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" })] },
    cookies: { keys: [randomBytes(16).toString("hex")] },
    enabledJWA: { dPoPSigningAlgValues: process.argv.slice(2) },
    ...(process.env.CLIENTS && { clientAuthMethods: [process.env.CLIENTS] }),
    features: {
        devInteractions: { enabled: false },
        registration: { enabled: true },
        revocation: { enabled: true },
        dPoP: { enabled: true, nonceSecret: randomBytes(32), requireNonce: () => true },
    },
    pkce: { required: () => true },
    rotateRefreshToken: true,
    ttl: { AccessToken: 3600, Grant: 3600, IdToken: 3600, Interaction: 3600, RefreshToken: 3600, Session: 3600 },
    findAccount: (context, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
});

const events = [];
const accessTokens = [];
provider.on("registration_create.success", () => events.push("registered"));
provider.on("grant.success", context => events.push(context.oidc.params.grant_type));
provider.on("grant.error", (context, error) => events.push(`token:${error.error}`));
provider.on("userinfo.error", (context, error) => events.push(`resource:${error.error}`));
provider.on("grant.revoked", () => events.push("revoked"));
provider.on("access_token.saved", token => accessTokens.push(token));

const feed = title => `<rss><channel><title>Independent</title><om:provider>${origin}</om:provider>
<om:authMethod>dpop</om:authMethod><item><guid>1</guid><title>${title}</title></item></channel></rss>`;

// The feed is the userinfo endpoint's own answer, replaced once the provider has checked token and proof.
provider.use(async (context, next) => {
    if (context.path === "/me" && !context.get("authorization")) {
        context.body = feed("Public");
        return;
    }
    await next();
    if (context.path === "/me" && context.status === 200) {
        context.body = feed(`For ${context.body.sub}`);
    }
});

const handle = provider.callback();
server.on("request", async (request, response) => {
    if (request.url === "/events") {
        response.end(events.join(" "));
    } else if (request.url === "/expire") {
        await Promise.all(accessTokens.map(token => token.destroy()));
        response.end();
    } else if (request.url.startsWith("/interaction/")) {
        const { params } = await provider.interactionDetails(request, response);
        const grant = new provider.Grant({ accountId: "member", clientId: params.client_id });
        grant.addOIDCScope(params.scope);
        await provider.interactionFinished(request, response, {
            login: { accountId: "member" },
            consent: { grantId: await grant.save() },
        });
    } else {
        handle(request, response);
    }
});
console.log(origin);
