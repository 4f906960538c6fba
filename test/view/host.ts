// Runs in the browser: a minimal MCP Apps host.
import { AppBridge, PostMessageTransport } from '@modelcontextprotocol/ext-apps/app-bridge';

window.showView = async ({ html, result, theme }) => {
  const frame = Object.assign(document.createElement('iframe'), {
    sandbox: 'allow-scripts',
    style: 'border:0;width:100%;display:block',
  });
  document.body.style.margin = '0';
  document.body.append(frame);
  const bridge = new AppBridge(null, { name: 'test host', version: '1' }, {}, { hostContext: { theme } });
  bridge.onsizechange = ({ height }) => Object.assign(frame.style, { height: `${height}px` });
  const ready = new Promise((resolve) => Object.assign(bridge, { oninitialized: resolve }));
  await bridge.connect(new PostMessageTransport(frame.contentWindow, frame.contentWindow));
  // The policy that hosts apply to a view that declares no domains.
  const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">`;
  frame.srcdoc = html.replace('<head>', `<head>${policy}`);
  await ready;
  await bridge.sendToolInput({ arguments: {} });
  await bridge.sendToolResult(result);
  window.setTheme = (next) => bridge.setHostContext({ theme: next });
};
