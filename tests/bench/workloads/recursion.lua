local result
local function fibonacci(n)
  if n <= 1 then return n end
  local a = fibonacci(n - 1)
  local b = fibonacci(n - 2)
  return a + b
end
local function hanoi(discs)
  if discs ~= 0 then
    hanoi(discs - 1)
    result = result + 1
    hanoi(discs - 1)
  end
end
result = fibonacci(31)
hanoi(21)
print(result)
