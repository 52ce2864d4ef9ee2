//! Pictures for the manual, in colours that read on both light and dark pages.

pub const TEXT: &str = "#7d8590";
pub const OURS: &str = "#e8762c";
pub const WIDTH: f64 = 820.0;

pub struct Svg(String);

impl Svg {
    pub fn new(height: f64, title: &str, subtitle: &str) -> Self {
        let mut svg = Self(format!(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {WIDTH} {height}' width='{WIDTH}' \
             font-family='sans-serif' font-size='13'>\n<title>{title}</title>\n"
        ));
        svg.text((10.0, 20.0), TEXT, "font-size='15' font-weight='bold'", title);
        svg.text((10.0, 39.0), TEXT, "", &subtitle.replace('&', "&amp;"));
        svg
    }

    pub fn text(&mut self, (x, y): (f64, f64), colour: &str, style: &str, text: &str) {
        self.0 += &format!("<text x='{x:.1}' y='{y:.1}' fill='{colour}' {style}>{text}</text>\n");
    }

    pub fn bar(&mut self, (x, y): (f64, f64), width: f64, colour: &str) {
        self.0 += &format!(
            "<rect x='{x:.1}' y='{y:.1}' width='{width:.1}' height='14' fill='{colour}'/>\n"
        );
    }

    pub fn line(&mut self, points: &[(f64, f64)], colour: &str, style: &str) {
        let points: String = points.iter().map(|(x, y)| format!("{x:.1},{y:.1} ")).collect();
        self.0 += &format!("<polyline points='{points}' fill='none' stroke='{colour}' {style}/>\n");
    }

    pub fn finish(self) -> String {
        self.0 + "</svg>\n"
    }
}
