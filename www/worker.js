// Starts the solver in a worker. The page sends the address of a script and its compiled
// WebAssembly. An error is reported, so that the page does not wait for ever.
onmessage = ({ data: [script, module] }) => {
  import(script).then(({ default: start }) => start({ module_or_path: module })).catch(reportError);
};
onmessageerror = () => reportError(new Error("The worker could not read a message from the page."));

// Turns off the checks of src/ui/worker/pulse.rs. Only Chromium needs them, and in WebKit each one
// would wait for the page's thread to be idle.
if (!navigator.userAgent.includes("Chrome/")) self.importScripts = undefined;
