import { forNames } from '../../../code/classes.js';

/**
 * The parts of Scala's library through which a program's own objects pass. One trait serves for all containers, since
 * only what they hold matters. `More` is declared nowhere: it stands for the members that are left out.
 */
export const SCALA_LIBRARY = `
class Any { def equals(other: Any): Boolean; def hashCode: Int; def toString: String }
trait Iterable[A] extends More {
  ${forNames('def $&: A;', 'head last get orNull min max')}
  ${forNames('def $&: Iterable[A];', 'headOption lastOption tail init reverse distinct sorted toList toSeq toVector toSet toArray toOption iterator view')}
  ${forNames('def $&[B](f: A => B): Iterable[A];', 'filter filterNot withFilter find sortBy distinctBy takeWhile dropWhile')}
  ${forNames('def $&(other: Any): Iterable[A];', 'take drop takeRight dropRight orElse')}
  ${forNames('def $&[B](f: A => B): Boolean;', 'foreach exists forall count indexWhere')}
  ${forNames('def $&[B](f: A => B): Iterable[B];', 'map collect collectFirst')}
  ${forNames('def $&[B](f: A => B): A;', 'minBy maxBy')}
  def apply(at: Int): A
  def getOrElse(other: Any): A
  def ++(other: Any): Iterable[A]
  def ::(other: Any): Iterable[A]
  def flatMap[B](f: A => Iterable[B]): Iterable[B]
  def foldLeft[B](start: B)(f: (B, A) => B): B
  def groupBy[K](f: A => K): Map[K, Iterable[A]]
  def zip[B](other: Iterable[B]): Iterable[(A, B)]
  def zipWithIndex: Iterable[(A, Int)]
}
${forNames('class $&[A](all: A*) extends Iterable[A];', 'Seq List Vector Set Array IndexedSeq Iterator LazyList ListBuffer ArrayBuffer Option Some Try Success Future')}
trait Either[A, B] extends More {
  def map[C](f: B => C): Either[A, C]
  def flatMap[C](f: B => Either[A, C]): Either[A, C]
  def fold[C](left: A => C, right: B => C): C
  def foreach[C](f: B => C): Unit
  def getOrElse(other: Any): B
  def toOption: Option[B]
}
class Map[K, V] extends Iterable[(K, V)] {
  def apply(key: K): V
  def get(key: K): Option[V]
  def getOrElse(key: K, other: Any): V
  def keys: Iterable[K]
  def values: Iterable[V]
}
`;
