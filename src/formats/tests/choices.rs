use super::*;
use crate::formats::choices_after_failure;
use crate::graph::{Choice, ChoiceValue};
use serde_json::json;

const WIDE: &str = "XY,7,a,1,b,2\nXY,7,b,2,c,3";

fn options(value: serde_json::Value) -> ParseOptions {
    serde_json::from_value(value).unwrap()
}

fn summary(choices: &[Choice]) -> serde_json::Value {
    for choice in choices {
        assert!(choice.alternatives.iter().any(|other| other.value == choice.value), "{choice:?}");
    }
    choices.iter().map(|choice| (choice.option, json!(choice.value))).collect()
}

#[test]
fn only_choices_that_arise_are_offered() {
    assert_eq!(summary(read("a b\nb c").choices()), json!({"format": "edge-list"}));
    assert_eq!(summary(read("DQc\nDQc").choices()), json!({"format": "graph6", "graph": 1}));
    let graph = read("from,to,kind,km,year\na,b,x,1,5\nb,a,x,1,5\na,b,x,2,5\nc,c,x,3,5");
    let expected = json!({"format": "csv", "source": "1", "target": "2", "weight": "km",
        "mergeArcs": true, "parallelEdges": true, "loops": true, "header": true});
    assert_eq!(summary(graph.choices()), expected);
    let weights = graph.choices().iter().find(|choice| choice.option == "weight").unwrap();
    let values: Vec<&ChoiceValue> = weights.alternatives.iter().map(|other| &other.value).collect();
    assert_eq!(json!(values), json!(["km", "year", ""]));
}

#[test]
fn a_changed_choice_takes_effect_and_is_still_offered() {
    let cases = [
        ("mergeArcs", json!(false), "a–b 2, b–a 3, a–b 4, c–c 5"),
        ("parallelEdges", json!(false), "a–b 2, c–c 5"),
        ("loops", json!(false), "a–b 2, a–b 4"),
        ("weight", json!(""), "a–b, a–b, c–c"),
        ("source", json!("2"), "b–a 2, b–a 4, c–c 5"),
        ("target", json!("3"), "a–2, b–3, a–4, c–5"),
    ];
    for (option, value, expected) in cases {
        let graph = read_with("a b 2\nb a 3\na b 4\nc c 5", &options(json!({option: value})));
        assert_eq!(edges(&graph), expected);
        assert_eq!(summary(graph.choices())[option], value);
    }
}

#[test]
fn end_columns_go_by_name_or_number() {
    assert_eq!(edges(&read_with(WIDE, &options(json!({"source": "3", "target": "5"})))), "a–b, b–c");
    let by_name = options(json!({"source": "pupil", "target": "Tutor"}));
    assert_eq!(edges(&read_with("Class,Tutor,Pupil\nx,a,b", &by_name)), "b–a");
    assert_refused_with("from,to\na,b", &by_name, None, "no column “pupil”");
    assert_refused_with(WIDE, &options(json!({"source": "3", "target": "3"})), None, "same column");
}

#[test]
fn a_refused_file_offers_what_could_mend_it() {
    let offered = |file: &str, given| choices_after_failure(file.as_bytes(), &options(given));
    assert_refused(WIDE, 1, "Columns 3 and 5");
    let choices = offered(WIDE, json!({"source": "3", "target": ""}));
    assert_eq!(summary(&choices), json!({"format": "csv", "source": "3", "target": ""}));
    assert_eq!(choices[2].alternatives[5].label, "Column 5: b, c");
    assert_eq!(summary(&offered("a b 4km", json!({})))["weight"], "3");
    assert_eq!(summary(&offered("a b", json!({"graph": 2})))["graph"], 2);
    assert_eq!(summary(&offered("%PDF-", json!({}))), json!({"format": ""}));
}
