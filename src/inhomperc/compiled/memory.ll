; Memory for the arrays and lists of kernels. Numba's code calls these functions, and its own
; versions of them would need Numba to be imported.

; How many refer to a block, two fields that are not used here, and its data.
%block = type { i64, ptr, ptr, ptr }

declare ptr @malloc(i64)
declare ptr @realloc(ptr, i64)
declare void @free(ptr)

define ptr @allocate(i64 %size) noinline {
  %block = call ptr @malloc(i64 32)
  %padded = add i64 %size, 1  ; so that only a failure gives null
  %data = call ptr @malloc(i64 %padded)
  %no_block = icmp eq ptr %block, null
  %no_data = icmp eq ptr %data, null
  %failed = or i1 %no_block, %no_data
  br i1 %failed, label %refuse, label %give
give:
  store i64 1, ptr %block
  %field = getelementptr %block, ptr %block, i32 0, i32 3
  store ptr %data, ptr %field
  ret ptr %block
refuse:
  call void @free(ptr %block)
  call void @free(ptr %data)
  ret ptr null
}

define ptr @NRT_MemInfo_alloc_aligned(i64 %size, i32 %alignment) {
  %block = call ptr @allocate(i64 %size)
  ret ptr %block
}

; A list holds only numbers, so its items need no destructor.
define ptr @NRT_MemInfo_new_varsize_dtor(i64 %size, ptr %destructor) {
  %block = call ptr @allocate(i64 %size)
  ret ptr %block
}

define ptr @NRT_MemInfo_varsize_realloc(ptr %block, i64 %size) {
  %field = getelementptr %block, ptr %block, i32 0, i32 3
  %old = load ptr, ptr %field
  %new = call ptr @realloc(ptr %old, i64 %size)
  store ptr %new, ptr %field
  ret ptr %new
}

define void @NRT_MemInfo_call_dtor(ptr %block) noinline cold {
  %field = getelementptr %block, ptr %block, i32 0, i32 3
  %data = load ptr, ptr %field
  call void @free(ptr %data)
  call void @free(ptr %block)
  ret void
}

; An array from Python has no block. Only one thread counts a block, so no step need be atomic.
define void @NRT_incref(ptr %block) alwaysinline {
  %none = icmp eq ptr %block, null
  br i1 %none, label %done, label %count
count:
  %before = load i64, ptr %block
  %after = add i64 %before, 1
  store i64 %after, ptr %block
  br label %done
done:
  ret void
}

define void @NRT_decref(ptr %block) alwaysinline {
  %none = icmp eq ptr %block, null
  br i1 %none, label %done, label %count
count:
  %before = load i64, ptr %block
  %after = sub i64 %before, 1
  store i64 %after, ptr %block
  %last = icmp eq i64 %after, 0
  br i1 %last, label %give_back, label %done
give_back:
  call void @NRT_MemInfo_call_dtor(ptr %block)
  br label %done
done:
  ret void
}

; Python calls this, holding its lock, when it is done with an array that a kernel returned.
define void @release(ptr %block) {
  call void @NRT_decref(ptr %block)
  ret void
}
