-- A unifier to test with TENUA. Put your own in place of the one here, and run:
--
--   ghc -O -with-rtsopts=-K128m -o unifier Unifier.hs && tenua-test ./unifier
--
-- It speaks --exec-syntax tenua, as in f(x, a) = f(b, y), and needs only the packages that come
-- with GHC. Without -K, an endless recursion would fill the memory before it overflowed the stack.
-- Debug with Debug.Trace, since standard output is for answers.
module Main (main) where

import Control.DeepSeq (NFData (..), force)
import Control.Exception
import Control.Monad (foldM, unless, when)
import Data.Char (isDigit)
import Data.List (intercalate)
import qualified Data.Map.Strict as Map
import System.CPUTime (getCPUTime)
import System.IO (BufferMode (..), hSetBuffering, isEOF, stdout)

-- ---- Your part ----

data Term = Var String | App String [Term]

type Bindings = Map.Map String Term

-- | A most general unifier, if any. A value may hold variables that are bound in turn.
unify :: Term -> Term -> Maybe Bindings
unify left right = solve Map.empty (left, right)

resolve :: Bindings -> Term -> Term
resolve bindings (Var x) | Just term <- Map.lookup x bindings = resolve bindings term
resolve _ term = term

occurs :: Bindings -> String -> Term -> Bool
occurs bindings x term = case resolve bindings term of
  Var y -> x == y
  App _ arguments -> any (occurs bindings x) arguments

solve :: Bindings -> (Term, Term) -> Maybe Bindings
solve bindings (left, right) = case (resolve bindings left, resolve bindings right) of
  (Var x, Var y) | x == y -> Just bindings
  (Var x, term) -> bind x term
  (term, Var x) -> bind x term
  (App f ss, App g ts)
    | f == g && length ss == length ts -> foldM solve bindings (zip ss ts)
    | otherwise -> Nothing
  where
    bind x term
      | occurs bindings x term = Nothing
      | otherwise = Just (Map.insert x term bindings)

-- ---- The plumbing: a problem a line in, an answer a line out ----

instance NFData Term where
  rnf (Var x) = rnf x
  rnf (App f arguments) = rnf f `seq` rnf arguments

-- Each reader gives what it has read, and the rest of the text.
readTerm :: String -> (Term, String)
readTerm text = case break (`elem` "(), ") (dropWhile (`elem` ", =") text) of
  ("", _) -> error "expected a term"
  (name, '(' : rest) -> case readArguments [] rest of
    (arguments, after) -> (App name arguments, after)
  (name@(initial : others), rest)
    | initial >= 'u' && all isDigit others -> (Var name, rest)
    | otherwise -> (App name [], rest)

readArguments :: [Term] -> String -> ([Term], String)
readArguments earlier (')' : rest) = (reverse earlier, rest)
readArguments earlier text = case readTerm text of
  (term, rest) -> readArguments (term : earlier) rest

showsTerm :: Term -> ShowS
showsTerm (Var x) = showString x
showsTerm (App f []) = showString f
showsTerm (App f (first : others)) =
  showString f . showChar '(' . showsTerm first . foldr next (showChar ')') others
  where
    next term rest = showString ", " . showsTerm term . rest

-- Write {x <- a, y <- b} instead if your values are meant to hold no bound variables.
showBindings :: Bindings -> String
showBindings bindings =
  "[" ++ intercalate "; " [x ++ " <- " ++ showsTerm t "" | (x, t) <- Map.toList bindings] ++ "]"

-- The pair is evaluated before the clock starts, and the answer before it stops.
reply :: String -> IO String
reply line = do
  when (any (`elem` "[|<") line) (fail "this template knows no lists, laws or matching")
  let (parsed, rest) = readTerm line
  (left, right) <- evaluate (force (parsed, fst (readTerm rest)))
  start <- getCPUTime
  bindings <- evaluate (force (unify left right))
  stop <- getCPUTime
  return (maybe "FAIL" showBindings bindings ++ "\tns=" ++ show ((stop - start) `div` 1000))

crash :: SomeException -> IO String
crash exception
  | Just UserInterrupt <- fromException exception = throwIO exception
  | otherwise = return (unwords ("CRASH" : words (show exception)))

serve :: IO ()
serve = do
  ended <- isEOF
  unless ended $ do
    getLine >>= handle crash . reply >>= putStrLn
    serve

main :: IO ()
main = hSetBuffering stdout LineBuffering >> serve
