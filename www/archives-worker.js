// Runs one function of the module for workbooks, xz and bzip2, which only this worker fetches.
// It answers with bytes, or with the text of an error.
onmessage = async ({ data: [script, name, bytes, mostBytes] }) => {
  try {
    const archives = await import(script);
    await archives.default();
    const result = archives[name](bytes, mostBytes);
    postMessage(result, [result.buffer]);
  } catch (error) {
    postMessage(typeof error === "string" ? error : null);
  }
};
