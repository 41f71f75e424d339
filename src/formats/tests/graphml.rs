use super::*;
use crate::graph::Coordinates;

pub const DRAWING: &str = r#"<?xml version="1.0"?>
<graphml xmlns:y="urn:drawing">
  <key id="d0" for="node" yfiles.type="nodegraphics"/>
  <graph edgedefault="directed">
    <node id="n0" yfiles.foldertype="group">
      <data key="d0"><y:Realizers active="0">
        <y:GroupNode><y:Geometry x="-4" y="0" width="10" height="4"/><y:NodeLabel>Open</y:NodeLabel></y:GroupNode>
        <y:GroupNode><y:Geometry x="8" y="9"/><y:NodeLabel>Closed</y:NodeLabel></y:GroupNode>
      </y:Realizers></data>
      <graph>
        <node id="n0::n0"><data key="d0"><y:ShapeNode>
          <y:NodeLabel/><y:NodeLabel>R &amp; <![CDATA[<D>]]>&#33;<y:LabelModel> x </y:LabelModel>
          </y:NodeLabel>
        </y:ShapeNode></data></node>
      </graph>
    </node>
    <edge source="n0::n0" target="n1"><data key="d1"><y:Line><y:EdgeLabel>4</y:EdgeLabel></y:Line></data></edge>
    <edge source="n1" target="n0::n0"/>
    <node id="n1"/>
  </graph>
</graphml>"#;

#[test]
fn drawings_give_labels_positions_and_groups() {
    let graph = read(DRAWING);
    assert_eq!(labels(&graph), ["Open", "R & <D>!", "n1"]);
    assert_eq!((graph.position(0), graph.coordinates()), (Some([1.0, 2.0]), Coordinates::Screen));
    assert_eq!(edges(&graph), "R & <D>!–n1");
    assert_note(&graph, "1 group");
    assert_eq!(read_with(DRAWING, &weight("label")).weight(0), 4.0);
}

#[test]
fn keys_defaults_and_prefixes() {
    let file = r#"<g:graphml xmlns:g="urn:variant">
      <g:key id="k" for="edge" attr.name="Cost"><g:default>7</g:default></g:key>
      <g:key id="k" for="node" attr.name="name"/>
      <g:graph edgedefault="undirected">
        <g:node id="1"><g:data key="k">a</g:data></g:node><g:node id="2" label="b"/>
        <g:edge source="1" target="2"><g:data key="k"> 2.5 </g:data></g:edge>
        <g:edge source="2" target="1"/>
        <g:edge source="1" target="2" directed="true"/><g:edge source="2" target="1" directed="true"/>
      </g:graph>
    </g:graphml>"#;
    assert_all_read(&[file], "a–b 2.5, b–a 7, a–b 7");
}

#[test]
fn faults_name_their_line() {
    let faults = [
        ("<edge source='a' target=''/>", "no target"),
        ("<edge target='a'/>", "no source"),
        ("<edge source='z' target='a'/>", "source is “z”"),
        ("<edge source='a' target='a'><data key='weight'>heavy</data></edge>", "not a number"),
        ("<node id='a'/>", "also has the id"),
        ("<node/>", "no id"),
        ("<node id=b/>", "malformed"),
        ("<node id='b'></edge>", "still open"),
        ("<hyperedge/>", "hyperedge"),
    ];
    for (fault, message) in faults {
        assert_refused(format!("<graphml><graph>\n<node id='a'/>\n{fault}\n</graph></graphml>"), 3, message);
    }
    assert_refused("<graphml>\n<graph>\n<node id='a'/>", 2, "cut off");
}
