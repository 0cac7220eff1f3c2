package mostek.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the constructor by which {@link Unpacker} makes an object. {@link Packer} stores the named fields, which must match the
 * constructor's parameters in order and in type. A record needs no such mark.
 */
@Target(ElementType.CONSTRUCTOR)
@Retention(RetentionPolicy.RUNTIME)
public @interface PackedFields {
    String[] value();
}
