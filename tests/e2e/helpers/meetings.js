// The parts of the Meetings view.
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const box = (page, name) => page.locator(".meetings").getByLabel(name, { exact: true });
export const card = (page, name) => page.getByRole("article").filter({ hasText: name });
export const tab = (page, name) => page.getByRole("tab", { name }).click();

export async function type(page, cell, text) {
  await box(page, cell).fill(text);
  await page.keyboard.press("Enter");
}
