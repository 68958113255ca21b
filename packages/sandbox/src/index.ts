export { configure } from './configure.ts';
export { freePort, serve } from './loopback.ts';
export { startSamples } from './samples/start-samples.ts';
export { ScriptedBrowser } from './scripted-browser.ts';
export { ServiceProcess } from './service-process.ts';
export { type AdminAccess, callAdmin, link, protect, type Row, writeRows } from './write-rows.ts';
