// Calls the reference's WebAssembly module, by the protocol of the crate wasm-minimal-protocol.
"use strict";

// Takes the module as gzip packed it, and gives a function from a question to its answer.
async function startReference(packed) {
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  const bytes = await new Response(unpacked).arrayBuffer();
  let question, answer;
  const memory = (start, length) => new Uint8Array(instance.exports.memory.buffer, start >>> 0, length);
  const { instance } = await WebAssembly.instantiate(bytes, {
    typst_env: {
      wasm_minimal_protocol_write_args_to_buffer: (start) => memory(start, question.length).set(question),
      wasm_minimal_protocol_send_result_to_host: (start, length) => {
        answer = new TextDecoder().decode(memory(start, length));
      },
    },
  });
  return (asked) => {
    question = new TextEncoder().encode(JSON.stringify(asked));
    instance.exports.answer(question.length);
    return JSON.parse(answer);
  };
}
