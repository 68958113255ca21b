export { freePort } from './loopback.ts';
export { ServiceProcess } from './service-process.ts';
