//! What a developer asks. Each answer takes two clicks.

use e2e::json;

use super::panel::{chain, position_of, Inspected};

pub const LABEL_CHAIN: [&str; 3] = [
    r#"Provider in InvoicePage: "Archive", wins"#,
    r#"Provider in DeleteButton: "Remove", overridden"#,
    r#"Root in DeleteButton: "Delete", overridden"#,
];

#[test]
fn why_does_this_button_say_archive() {
    let page = Inspected::open("page");
    page.pick("#delete");
    page.expect_chain("label", &LABEL_CHAIN);
    page.expect_text(".wins .position", &position_of("<Button::Provider {label}>"));
    page.expect_text(".unused .position", &position_of(r#"label="Delete""#));
    assert_eq!(page.eval("log.includes('click')"), false, "picking pressed the button");
    page.assert_clean_console();
}

#[test]
fn an_entry_of_a_provider_list_has_its_own_line() {
    let page = Inspected::open("page");
    page.pick("#delete");
    page.expect_chain("title", &[r#"Defaults in Layout: "An invoice's action", wins"#]);
    page.expect_text(".wins .position", &position_of("<Button::Provider class"));
    page.expect_text(".wins .position", &position_of("<Button::Defaults"));
}

#[test]
fn which_ancestors_added_the_items_of_this_menu() {
    let page = Inspected::open("page");
    page.inspect("Invoice actions");
    page.expect_chain(
        "children",
        &[
            "Provider in Layout: <Item>Help</Item>, merged",
            "Provider in InvoicePage: <Item>Export</Item>, merged",
            "Root in InvoicePage: <Item>Rename</Item>, merged",
        ],
    );
    page.expect_chain("items", &[r#"Provider in InvoicePage: ["Print"], wins"#]);
    page.expect_text("h3 b", "Menu");
    page.picture("inspector-menu");
}

#[test]
fn which_ancestors_added_the_items_of_this_rows_menu() {
    let page = Inspected::open("page");
    let chain = [
        "Provider in Reports: -, not inherited",
        "Provider in Billing: <Item>Remind</Item>, used",
        "Provider in Invoices: <Item>Edit</Item>{inherited}, used",
    ];
    page.pick("tr:first-child button");
    page.expect_text("h3", "Actions for invoice 1");
    page.expect_chain("actions", &chain);
    page.expect_text(".reason", "A provider below it does not call actions.inherited().");
    let picked_row = "part('.row:has(:checked)', 'invoice 1').getBoundingClientRect()";
    page.wait_until(&format!(
        "{picked_row}.bottom <= part('.list').getBoundingClientRect().bottom + 1"
    ));
    page.picture("inspector-row");

    page.choose("Actions for invoice 2");
    page.expect_text("li.unused", "Its has_actions is false for this row.");
    page.expect_text("li.unused", "A provider below it has no actions for this row.");
    page.pick("#bar button");
    page.expect_text("h3", "Actions for invoice 3");
    page.expect_chain("actions", &chain);

    // The providers work as before.
    page.click_button("Close");
    page.click("tr:first-child button");
    page.expect_shown("[role=menu] [role=menuitem]", &["Edit", "Remind"]);
}

#[test]
fn why_does_my_provider_have_no_effect() {
    let page = Inspected::open("page");
    page.inspect("Send");
    page.expect_chain("disabled", &["Provider in InvoicePage: true, hidden"]);
    let scoped = position_of("<Button::Scoped");
    page.expect_text(".reason", &format!("The Scoped in Card ({scoped}) hides it."));

    page.choose("Archive");
    page.expect_chain("label", &LABEL_CHAIN);
    page.expect_text(".reason", "The rule “outermost” takes another value.");
}

#[test]
fn why_is_my_header_button_not_shown() {
    let page = Inspected::open("page");
    page.pick("#save");
    page.expect_text(".details h3", "Header Back Save");
    let (back, save) = ("Content in Editor: Back", "Content in Editor: Save");
    let refund = "Content in HiddenTab: Refund, closed gate";
    page.expect_chain("contents", &[&format!("{back}, shown"), refund, &format!("{save}, shown")]);
    page.expect_chain(
        "without an outlet",
        &["Content in Editor: Share, no outlet", "Content in Editor: Preview, another scope"],
    );
    page.expect_text(".reason", r#"No outlet of this kind with name="actoins" is mounted."#);
    page.expect_text(".unused .position", &position_of("actoins"));
    // A tag without props has only the line of its `html!`.
    let macro_call = position_of("// The call of Editor.");
    page.expect_text(".used .position", &format!("near {macro_call}"));
    page.move_pointer(&[page.middle_of("li", "Save")]);
    page.expect_outline_on("#save");
    page.picture("inspector-outlet");

    page.command("replace");
    page.command("suspend");
    let later = "Content in Editor: Later, suspended";
    page.expect_text("li.unused", "A Suspense around it");
    page.expect_text("li.unused", "The outlet shows only the last content.");
    let mut links =
        vec![format!("{back}, replaced"), refund.into(), format!("{save}, wins"), later.into()];
    links.sort();
    page.expect(&format!("{}.sort()", chain("contents")), json!(links));

    page.choose("actoins");
    page.expect_text(".row:has(:checked) .warning", "no outlet");
    page.expect_chain("contents", &["Content in Editor: Share, no outlet"]);
    page.assert_clean_console();
}

#[test]
fn which_page_set_this_title() {
    let page = Inspected::open("page");
    page.inspect("Invoice 12");
    page.expect_chain(
        "title",
        &[
            "PageTitle in AppHeader: Accounts, replaced",
            "PageTitle in Editor: Invoice 12, wins",
            "PageTitle in HiddenTab: Payments, closed gate",
        ],
    );
    page.expect_text(".wins .position", &position_of("Invoice 12"));
    assert_eq!(page.eval("document.title"), "Invoice 12");
    page.expect_text("li.used", "An invoice");
}

#[test]
fn which_page_published_this_value() {
    let page = Inspected::open("page");
    page.inspect("Draft");
    page.expect_chain(
        "values",
        &[
            r#"Publish in Editor: Hint("Draft"), wins"#,
            r#"Publish in HiddenTab: Hint("Unpaid"), closed gate"#,
        ],
    );
    // Yew gives the same component the props of the other tag, and does not render it again.
    page.command("sent");
    page.expect_text(".wins .position", &position_of(r#"Hint("Sent")"#));
    page.choose("Token");
    page.expect_chain("values", &["Publish in Editor: Token (not Debug), not read"]);
}
