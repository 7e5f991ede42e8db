/** The script that wasm-bindgen writes. Calling it starts the wasm. */
declare const wasm_bindgen: {
  (options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  rescue(): string | undefined;
  serve(request: unknown): unknown;
};

/** The npm package xz-decompress. */
declare const xz: { XzReadableStream: new (packed: ReadableStream) => ReadableStream };
