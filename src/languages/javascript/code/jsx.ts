/** An element is a call of its component, with an object of its attributes. */
import type { ExpressionId } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { dismiss, forTypes, readLast } from '../../code/rules.js';
import { isFunction } from './nodes.js';
import { type Literal, readLiteral } from './objects.js';

function isComponent(name: SyntaxNode | undefined): boolean {
  return name?.type === 'member_expression' || (name?.type === 'identifier' && !/^[a-z]/.test(name.text));
}

function readAttribute(attribute: SyntaxNode, props: Literal, read: CodeReader): void {
  const [name, value] = attribute.named;
  if (attribute.type !== 'jsx_attribute') props.spread(read.visit(name?.first));
  else {
    props.mention(name);
    read.declare('variable', name, { value: read.visit(value) });
  }
}

/** `render` is a child that is a function, whose parameters the component's `children` describes. */
function readComponent(tag: SyntaxNode, read: CodeReader, render?: SyntaxNode): void {
  const component = read.visit(tag.get('name'));
  const typeArguments = tag.get('type_arguments') && read.visitAll(tag.get('type_arguments')?.named);
  const props = readLiteral(tag, read, (literal) => {
    for (const attribute of tag.all('attribute')) readAttribute(attribute, literal, read);
    if (render) read.declare('variable', { text: 'children', start: render.start }, { value: read.visit(render) });
  });
  read.call(component, { arguments: [props], typeArguments });
}

function readElement(tag: SyntaxNode, children: readonly SyntaxNode[], read: CodeReader): ExpressionId {
  const name = tag.get('name');
  const render = isComponent(name) ? children.find(({ first }) => isFunction(first)) : undefined;
  if (isComponent(name)) readComponent(tag, read, render);
  else {
    read.dismiss(name);
    read.visitChildren(tag, name);
  }
  read.visitAll(children.filter((child) => child !== render));
  return read.literal('Element');
}

/** That of a page's own element, whose name is no symbol. */
const readPlainAttribute: Rule = (node, read) => {
  read.dismiss(node.first);
  read.visitChildren(node, node.first);
};

/** In an element that is not properly closed, what looks like text may be code. */
const readText: Rule = (node, read) => {
  const [opening, closing] = [node.parent?.get('open_tag'), node.parent?.get('close_tag')];
  if (closing && closing.get('name')?.text === opening?.get('name')?.text) read.dismiss(node);
};

export const JSX_RULES: Rules = {
  jsx_element: (node, read) => readElement(node.first ?? node, node.named.slice(1), read),
  jsx_self_closing_element: (node, read) => readElement(node, [], read),
  jsx_attribute: readPlainAttribute,
  jsx_expression: readLast,
  // A closing tag only repeats the opening one.
  jsx_closing_element: dismiss,
  ...forTypes('jsx_text html_character_reference', readText),
};
