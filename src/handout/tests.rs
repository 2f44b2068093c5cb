use super::*;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Pieces of Markdown, HTML and TeX, separated by spaces. `␣` is a space and `↵` a line break.
const PIECES: &str = r#"␣ ↵ ↵↵ $ $$ \ \\( \\) { } % * ** ~~ ` ```↵ #␣ >␣ -␣ 2.␣ |a|b|↵|-|-|↵ | [ ](http://a/%#}) ![ ](//a) & &lt;
    < <b> </b> <sub> </i> <br> <div> </p> <script> </script> <!-- --> " x ä 中 ≡ \text{ \begin{align} \end{align}
    \newcommand{\a} \a \input ^"#;

fn sheet(markdown: &str) -> Result<Sheet, String> {
    let notebook = serde_json::json!({ "cells": [{ "cell_type": "markdown", "source": markdown }] });
    Sheet::new(
        &serde_json::from_value(notebook).unwrap(),
        Edition { variant: None, solutions: false, shows_input: true },
    )
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1500, rng_seed: RngSeed::Fixed(5), ..ProptestConfig::default() })]

    #[test]
    fn any_markdown_gives_balanced_latex_and_a_page_without_script(
        pieces in prop::collection::vec(prop::sample::select(PIECES.split_whitespace().collect::<Vec<_>>()), 0..25)
    ) {
        let sheet = sheet(&pieces.concat().replace('␣', " ").replace('↵', "\n")).unwrap();
        prop_assert!(!html::page(&sheet).contains("<script"));
        let file = latex::files(&sheet, "out.tex".into(), &mut BTreeSet::new()).pop().unwrap();
        let source = String::from_utf8(file.content).unwrap();
        let live = source.replace("\\\\", "").replace("\\{", "").replace("\\}", "");
        prop_assert!(!live.contains("\\input"), "{}", source);
        if !live.contains("{verbatim}") {
            prop_assert_eq!(live.matches('{').count(), live.matches('}').count(), "{}", source);
        }
    }
}
