/** The seven actions of a REST resource, which Rails, Laravel and Phoenix each name in their own way. */
import { allTextsOf } from '../reading/literals.js';
import type { Origin } from '../reading/origins.js';

export interface ResourceAction {
  action: string;
  methods: readonly string[];
  /** It is about one item, and its path has that item's parameter. */
  isOnMember: boolean;
  /** It shows a form, under a path that ends with the action's name. An API has no such action. */
  isForm: boolean;
}

export interface ActionNames {
  form: string;
  create: string;
  destroy: string;
}

export interface ActionFilter {
  only?: readonly string[];
  except?: readonly string[];
}

export function resourceActions({ form, create, destroy }: ActionNames): ResourceAction[] {
  return [
    { action: 'index', methods: ['GET'], isOnMember: false, isForm: false },
    { action: form, methods: ['GET'], isOnMember: false, isForm: true },
    { action: create, methods: ['POST'], isOnMember: false, isForm: false },
    { action: 'show', methods: ['GET'], isOnMember: true, isForm: false },
    { action: 'edit', methods: ['GET'], isOnMember: true, isForm: true },
    { action: 'update', methods: ['PATCH', 'PUT'], isOnMember: true, isForm: false },
    { action: destroy, methods: ['DELETE'], isOnMember: true, isForm: false },
  ];
}

export function filterActions(actions: readonly ResourceAction[], { only, except }: ActionFilter): ResourceAction[] {
  return actions.filter(({ action }) => (!only || only.includes(action)) && !except?.includes(action));
}

/** For where `only` and `except` are options of a call. */
export function actionFilter(optionNamed: (name: string) => Origin | undefined): ActionFilter {
  const [only, except] = [optionNamed('only'), optionNamed('except')];
  return { only: only && allTextsOf(only), except: except && allTextsOf(except) };
}
