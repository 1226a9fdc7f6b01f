// Starts the solver in a worker. The page sends the address of a script and its compiled
// WebAssembly. An error is reported, so that the page does not wait for ever.
onmessage = ({ data: [script, module] }) => {
  import(script).then(({ default: start }) => start({ module_or_path: module })).catch(reportError);
};
onmessageerror = () => reportError(new Error("The worker could not read a message from the page."));
