use crate::page::Page;

#[test]
fn a_content_keeps_its_scroll_position_and_text_however_it_leaves_its_outlet() {
    let page = Page::open("parked");
    page.click("input");
    page.type_text("kept");
    for (top, switch) in
        [(120, "second"), (0, "second"), (130, "inline"), (140, "gated"), (150, "no-outlet")]
    {
        page.eval(&format!("$('#box').scrollTo({{ top: {top}, behavior: 'instant' }})"));
        page.paint();
        page.command(switch);
        page.wait_until("!$('header #box')");
        if switch == "inline" {
            assert_eq!(page.eval("$('#box').scrollTop"), top);
        }
        page.paint();
        page.command(switch);
        page.wait_for("header #box");
        assert_eq!(page.eval("$('#box').scrollTop"), top, "{switch}");
    }
    assert_eq!(page.eval("$('input').value"), "kept");
}
