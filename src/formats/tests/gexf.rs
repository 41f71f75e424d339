use super::*;

pub const NETWORK: &str = r#"<gexf xmlns="urn:variant" xmlns:v="urn:viz"><graph defaultedgetype="directed">
  <attributes class="edge"><attribute id="0" title="km"><default>7</default></attribute></attributes>
  <nodes>
    <node id="1" label="a &amp; b"><v:position x="1" y="2"/><nodes><node id="c"/></nodes></node>
  </nodes>
  <edges>
    <edge source="1" target="c" weight="2.5"><attvalues><attvalue for="0" value="3"/></attvalues></edge>
    <edge source="c" target="1"/>
    <edge source="c" target="1" type="undirected"/>
  </edges>
</graph></gexf>"#;

#[test]
fn nodes_edges_and_attributes() {
    assert_all_read(&[NETWORK], "a & b–c 2.5, c–a & b");
    assert_eq!(read(NETWORK).position(0), Some([1.0, 2.0]));
    assert_eq!(edges(&read_with(NETWORK, &weight("km"))), "a & b–c 3, c–a & b 7");
}

#[test]
fn faults_name_their_line() {
    assert_refused(NETWORK.replace("target=\"c\"", "target=\"\""), 7, "no target");
    assert_refused(NETWORK.replace("target=\"c\"", "target=\"z\""), 7, "“z”");
}

#[test]
fn a_mutual_edge_is_two_arcs() {
    let file = r#"<gexf><graph><nodes><node id="a"/><node id="b"/></nodes>
        <edges><edge source="a" target="b" type="mutual" weight="2"/></edges></graph></gexf>"#;
    assert_eq!(edges(&read(file)), "a–b 2");
    assert_eq!(
        edges(&read_with(file, &ParseOptions { directed: true, ..ParseOptions::default() })),
        "a–b 2, b–a 2"
    );
}
