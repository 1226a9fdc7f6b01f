// What scripts/build defines ahead of service-worker.js.

/** The folder that holds this release's code and styles. */
declare const RELEASE: string;
/** Every file of this release but the page. */
declare const FILES: string[];
