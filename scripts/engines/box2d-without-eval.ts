/** Box2D's bindings call `new Function` in two places, which a strict Content Security Policy forbids. */
import { patched, unexpected } from './generated-files.ts';

const MAKER = /^function createJsInvoker\([\s\S]*?^}/m;
const MAKER_CALL = /createJsInvoker\(argTypes, isClassMethodFunc, returns, isAsync\);/;
const CALLBACK_MAKER = /^ {2}var captures = \{[\s\S]*?new Function\(Object\.keys\(captures\).*$/m;

/** All that the text of an invoker depends on: its kind, and how each argument is freed. */
const SIGNATURE = `[+isClassMethodFunc, +!!returns, +!!isAsync, ...argTypes.slice(1).map((type) =>
  type === null ? "-" : type.destructorFunction === undefined ? "s" : type.destructorFunction ? "d" : "n")].join("")`;

/** Calls from C++ to JavaScript are rare, so one general function serves them all. */
const CALLBACK = `  var invokerFunction = (handle, methodName, destructorsRef, args) => {
    var values = argFromPtr.map((read, index) => read(args + index * GenericWireTypeSize));
    var target = kind === 3 ? undefined : Emval.toValue(handle);
    var result = kind === 0 ? target(...values) : kind === 1 ? target[getStringOrSymbol(methodName)](...values)
      : kind === 2 ? new target(...values) : values[0];
    if (!retType.isVoid) return emval_returnValue(toReturnWire, destructorsRef, result);
  };`;

/** Starts Box2D once, and returns the text of each function that it generates, by signature. */
async function collectInvokers(glue: string, wasm: Uint8Array): Promise<Map<string, string>> {
  const recording = patched('box2d3-wasm', glue, [
    [
      MAKER_CALL,
      `Module["record"](${SIGNATURE}, createJsInvoker(argTypes, isClassMethodFunc, returns, isAsync));`,
    ],
  ]);
  const invokers = new Map<string, string>();
  const record = (signature: string, invoker: unknown): unknown => {
    const text = `${invoker}`;
    if ((invokers.get(signature) ?? text) !== text)
      unexpected(`Two invokers of box2d3-wasm have the signature ${signature}`);
    invokers.set(signature, text);
    return invoker;
  };
  const { default: start } = await import(
    `data:text/javascript;base64,${Buffer.from(recording).toString('base64')}`
  );
  await start({ pthreadCount: 0, wasmBinary: wasm, record });
  return invokers;
}

/** The same bindings, with their generated functions written out in a table. */
export async function withoutEval(glue: string, wasm: Uint8Array): Promise<string> {
  const entries = Array.from(
    await collectInvokers(glue, wasm),
    ([signature, text]) => `"${signature}": ${text}`,
  );
  const code = patched('box2d3-wasm', glue, [
    [MAKER, ''],
    [MAKER_CALL, `INVOKERS[${SIGNATURE}];`],
    [CALLBACK_MAKER, CALLBACK],
  ]);
  if (/\bnew Function\b|\beval\(/.test(code.replace(/^\s*\/\/.*$/gm, '')))
    unexpected('box2d3-wasm generates code in a new place');
  return `const INVOKERS = {\n${entries.sort().join(',\n')}\n};\n${code}`;
}
