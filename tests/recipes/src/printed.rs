//! Checks that the pages print the code that the tests run, and that they give the same advice.

const README: &str = include_str!("../../../README.md");
const FRONT_PAGE: &str = include_str!("../../../src/lib.rs");
pub const INDEX: &str = include_str!("../../../docs/recipes.md");
/// The pages that have the table of calls.
pub const ALL_PAGES: [&str; 3] = [README, FRONT_PAGE, INDEX];

pub const PLACE: &str = include_str!("../../../docs/recipes/place.md");
pub const METHODS: &str = include_str!("../../../src/ext.rs");
pub const DRAG: &str = include_str!("../../../docs/recipes/drag.md");
pub const DRAG_SETTINGS: &str = include_str!("../../../src/drag.rs");
pub const JOINTS: &str = include_str!("../../../docs/recipes/joints.md");
pub const YAW_AND_PITCH: &str = include_str!("../../../docs/recipes/yaw_and_pitch.md");

/// Runs the code, and checks that each of the pages prints it. With `warning`, the code must be in
/// a row of a table that also has that text.
macro_rules! advised {
    ($pages:expr, $code:expr $(, warning: $warning:literal)?) => {{
        static CHECK: std::sync::Once = std::sync::Once::new();
        CHECK.call_once(|| {
            for page in $pages {
                $crate::printed::assert_printed(page, stringify!($code));
                $($crate::printed::assert_warns(page, stringify!($code), $warning);)?
            }
        });
        $code
    }};
}
pub(crate) use advised;

/// Runs the statements, and checks that an example on the page has each of them.
macro_rules! from_example {
    ($page:expr, $(let $name:pat = $value:expr;)+) => {
        static CHECK: std::sync::Once = std::sync::Once::new();
        CHECK.call_once(|| {
            let page = $crate::printed::without_spaces($page);
            for statement in [$(stringify!(let $name = $value;)),+] {
                assert!(page.contains(&$crate::printed::without_spaces(statement)), "{statement}");
            }
        });
        $(let $name = $value;)+
    };
}
pub(crate) use from_example;

pub fn without_spaces(text: &str) -> String {
    text.split_whitespace().collect()
}

fn prints(text: &str, code: &str) -> bool {
    without_spaces(text).contains(&format!("`{}`", without_spaces(code)))
}

fn title(page: &str) -> &str {
    page.lines().next().unwrap()
}

pub fn assert_printed(page: &str, code: &str) {
    assert!(prints(page, code), "`{code}` is not in {}", title(page));
}

pub fn assert_warns(page: &str, code: &str, warning: &str) {
    let warns = |row: &str| prints(row, code) && row.contains(warning);
    assert!(
        page.lines().any(warns),
        "`{code}` lacks {warning:?} in {}",
        title(page)
    );
}

/// The first three cells of each row of the table of calls, without their links.
fn table_of_calls(page: &str) -> Vec<Vec<String>> {
    let cells = |row: &str| row.split('|').skip(1).take(3).map(without_links).collect();
    page.lines()
        .map(|line| line.trim_start_matches("//! "))
        .skip_while(|line| !line.starts_with("| Task | Call | What can go wrong |"))
        .take_while(|line| line.starts_with('|'))
        .map(cells)
        .collect()
}

/// Replaces `[text](target)` and `[text][target]` with `text`.
fn without_links(cell: &str) -> String {
    let Some((before, link)) = cell.split_once('[') else {
        return cell.to_owned();
    };
    let (text, from_target_on) = link.split_once(']').unwrap();
    let (_target, after) = from_target_on.split_once([')', ']']).unwrap();
    format!("{before}{text}{}", without_links(after))
}

#[test]
fn the_three_tables_of_calls_are_the_same() {
    let in_readme = table_of_calls(README);
    let is_answer = |row: &&Vec<String>| row[0].contains("decides the roll");
    assert_eq!(in_readme.iter().filter(is_answer).count(), 4);

    for page in [FRONT_PAGE, INDEX] {
        assert_eq!(table_of_calls(page), in_readme, "{}", title(page));
    }
}
