// Buttons that copy a field: `data-copies` is the field's id, and `data-copied` what they then say.

for (const button of document.querySelectorAll("button")) {
  const field = document.getElementById(button.dataset.copies ?? "");
  if (!(field instanceof HTMLInputElement)) continue;
  field.addEventListener("focus", () => field.select());
  button.hidden = !navigator.clipboard; // browsers offer it only over HTTPS, and on loopback
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(field.value);
    button.textContent = button.dataset.copied ?? "";
  });
}
