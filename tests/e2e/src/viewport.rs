use serde_json::json;

use crate::{Browser, Engine};

impl Browser {
    /// Makes `innerWidth` and `innerHeight` exactly these.
    #[track_caller]
    pub fn set_viewport(&self, width: u32, height: u32) {
        match self.engine() {
            Engine::Chromium => self.emulate_viewport(width, height),
            Engine::Firefox | Engine::WebKit => self.resize_window_around(width, height),
        }
        self.wait_until(&format!("innerWidth === {width} && innerHeight === {height}"));
    }

    /// A phone's width, or as near as this browser's window gets.
    pub fn phone_width(&self) -> u32 {
        if self.engine() == Engine::WebKit {
            460
        } else {
            375
        }
    }

    /// Chromium's windows cannot be as narrow as a phone.
    #[track_caller]
    fn emulate_viewport(&self, width: u32, height: u32) {
        let metrics =
            json!({ "width": width, "height": height, "deviceScaleFactor": 1, "mobile": false });
        self.devtools("Emulation.setDeviceMetricsOverride", metrics);
    }

    #[track_caller]
    fn resize_window_around(&self, width: u32, height: u32) {
        let frame = self.eval("[outerWidth - innerWidth, outerHeight - innerHeight]");
        let [across, down]: [u32; 2] = serde_json::from_value(frame).expect("two lengths");
        self.run("resize its window", self.client().set_window_size(width + across, height + down));
    }
}
