import { EnvHttpProxyAgent } from 'undici';

/** Pools connections, and obeys HTTPS_PROXY, HTTP_PROXY and NO_PROXY. */
export const agent = new EnvHttpProxyAgent();
