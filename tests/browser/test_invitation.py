from playwright.sync_api import expect


def test_an_editor_copies_a_link_with_which_a_newcomer_gets_in(admin_page, context):
    page = admin_page
    context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.goto("/admin/dossiers/dossier/")
    page.get_by_role("link", name="Invite someone").click()
    page.get_by_label("Name", exact=True).fill("Invitée Fictive")
    page.keyboard.press("Enter")
    page.get_by_label("The link for Invitée Fictive").press("Enter")  # which must not cancel it
    page.get_by_role("button", name="Copy").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    link = page.evaluate("navigator.clipboard.readText()")

    context.clear_cookies()
    page.goto(link)
    expect(page.get_by_label("Surname")).to_have_value("Fictive")
    page.get_by_label("Username").fill("nouvelle")
    for label in ("Password", "Password confirmation"):
        page.get_by_label(label, exact=True).fill("un long parchemin")
    page.keyboard.press("Enter")
    expect(page.get_by_text("Your account is open")).to_be_visible()
    page.go_back()
    expect(page.get_by_text("This link has been used")).to_be_visible()
