// What the views know of one another. Each leads to the others, so they are made through `Views`.
import type { Call, Code, Declaration, Repository } from "../../../../frameworks/framework.ts";
import type { Ref } from "../../../../languages/facts.ts";
import type { Entity, Unit, Values } from "../../unit.ts";
import type { World } from "../../world.ts";

export interface LinkedCode extends Code {
  readonly unit: Unit;
  readonly ref: Ref;
  readonly values: Values;
  readonly received: Values;
  readonly holder: LinkedCode | undefined;
  readonly declarations: LinkedDeclaration[];
}

export interface LinkedCall extends Call {
  readonly callee: LinkedCode;
  readonly args: LinkedCode[];
  readonly receiver: LinkedCode | undefined;
  readonly libraryNames: string[];
}

export interface LinkedDeclaration extends Declaration {
  readonly entity: Entity;
}

export interface Views {
  readonly world: World;
  /** `known` is for a value that no single expression gives. */
  code(unit: Unit, ref: Ref, known?: Values): LinkedCode;
  call(unit: Unit, ref: Ref, isDecorator?: boolean): LinkedCall;
  declaration(entity: Entity): LinkedDeclaration;
  /** None for a library's. */
  declarationOf(entity: Entity): LinkedDeclaration[];
  repository(unit: Unit): Repository;
}
