//! The names that `html!` treats specially on an element.

const BOOLEANS: &str = "allowfullscreen async autofocus autoplay checked controls default defer \
    disabled formnovalidate hidden inert ismap itemscope loop multiple muted nomodule novalidate \
    open playsinline readonly required reversed selected truespeed webkitdirectory";

/// Each event type, and the events that have it.
const EVENTS: [(&str, &str); 13] = [
    ("AnimationEvent", "animationcancel animationend animationiteration animationstart"),
    ("DragEvent", "drag dragend dragenter dragexit dragleave dragover dragstart drop"),
    (
        "Event",
        "abort cancel canplay canplaythrough change close copy cuechange cut durationchange \
         emptied ended error formdata invalid load loadeddata loadedmetadata paste pause play \
         playing pointerlockchange pointerlockerror ratechange reset resize scroll \
         securitypolicyviolation seeked seeking select selectionchange selectstart show \
         slotchange stalled suspend timeupdate toggle volumechange waiting",
    ),
    ("FocusEvent", "blur focus focusin focusout"),
    ("InputEvent", "input"),
    ("KeyboardEvent", "keydown keypress keyup"),
    (
        "MouseEvent",
        "auxclick click contextmenu dblclick mousedown mouseenter mouseleave mousemove mouseout \
         mouseover mouseup",
    ),
    (
        "PointerEvent",
        "gotpointercapture lostpointercapture pointercancel pointerdown pointerenter \
         pointerleave pointermove pointerout pointerover pointerup",
    ),
    ("ProgressEvent", "loadend loadstart progress"),
    ("SubmitEvent", "submit"),
    ("TouchEvent", "touchcancel touchend touchmove touchstart"),
    ("TransitionEvent", "transitioncancel transitionend transitionrun transitionstart"),
    ("WheelEvent", "wheel"),
];

pub fn is_boolean(name: &str) -> bool {
    BOOLEANS.split(' ').any(|boolean| boolean == name)
}

/// No attribute of HTML begins with `on` but the listeners, where text would run as a script.
pub fn looks_like_a_listener(name: &str) -> bool {
    name.to_ascii_lowercase().starts_with("on") && !name.contains('-')
}

pub fn event_type(listener: &str) -> Option<&'static str> {
    let event = listener.strip_prefix("on")?;
    let has_event = |(_, events): &&(&str, &str)| events.split(' ').any(|it| it == event);
    EVENTS.iter().find(has_event).map(|(event_type, _)| *event_type)
}

/// The listener whose name is most like `misspelt`.
pub fn nearest_listener(misspelt: &str) -> String {
    let misspelt = misspelt.to_ascii_lowercase();
    let similarity = |name: &String| {
        let is_same = |(own, other): &(u8, u8)| own == other;
        let start = name.bytes().zip(misspelt.bytes()).take_while(is_same).count();
        let end = name.bytes().rev().zip(misspelt.bytes().rev()).take_while(is_same).count();
        (start + end, std::cmp::Reverse(name.len().abs_diff(misspelt.len())))
    };
    let events = EVENTS.iter().flat_map(|(_, events)| events.split(' '));
    events.map(|event| format!("on{event}")).max_by_key(similarity).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_typo_suggests_the_listener_that_was_meant() {
        let typos = ["onclik", "onClick", "onkeydwon", "onfocsu"];
        assert_eq!(typos.map(nearest_listener), ["onclick", "onclick", "onkeydown", "onfocus"]);
    }
}
