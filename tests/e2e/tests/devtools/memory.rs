//! The wasm memory never shrinks, so anything that an opening leaves behind makes it grow.

use e2e::json;

use crate::page::Page;

/// Opens the menu and chooses an item, again and again, and gives the size of the wasm memory.
/// Every other item holds a file input, whose picker never opens for a script, and so never answers.
const OPEN_AND_CHOOSE: &str = "
    let deadline;
    const nextTask = () => new Promise(done => {
        if (performance.now() > deadline) throw new Error('the menu did not open or close');
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = done;
        port2.postMessage(null);
    });
    for (let opening = 1; opening <= arguments[0]; opening++) {
        deadline = performance.now() + 30000;
        $('#trigger').click();
        while (!$(':popover-open .plain')) await nextTask();
        $(opening % 2 ? '.import input' : '.plain').click();
        do await nextTask(); while ($(':popover-open'));
    }
    return (await wasm).memory.buffer.byteLength;";

#[test]
fn thousands_of_openings_leave_the_wasm_memory_as_it_was() {
    let page = Page::open("controls");
    let before = page.execute(OPEN_AND_CHOOSE, &[json!(200)]).as_u64().unwrap();
    page.eval("log.length = 0");
    let after = page.execute(OPEN_AND_CHOOSE, &[json!(2_000)]).as_u64().unwrap();
    assert_eq!(page.eval("log.filter(it => it === 'plain' || it === 'import').length"), 2_000);
    // The allocator may need one more page of 64 KiB, which is 33 bytes an opening.
    assert!(after - before <= 65_536, "it grew from {before} to {after} bytes");
}
