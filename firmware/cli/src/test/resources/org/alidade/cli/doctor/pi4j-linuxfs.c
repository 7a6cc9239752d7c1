/*
 * The native methods of Pi4J's LinuxFile, through which its I²C provider calls ioctl. Pi4J ships
 * them for ARM alone.
 */
#include <errno.h>
#include <jni.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>
#include <sys/ioctl.h>

#define METHOD(name) Java_com_pi4j_library_linuxfs_LinuxFile_##name

static __thread int last_error;

static int remembered(int result) {
  last_error = errno;
  return result;
}

jint METHOD(getPosixFD)(JNIEnv *env, jclass type, jobject file) {
  jfieldID fd = (*env)->GetFieldID(env, (*env)->GetObjectClass(env, file), "fd", "I");
  return (*env)->GetIntField(env, file, fd);
}

jint Java_com_pi4j_library_linuxfs_LinuxFile_errno(JNIEnv *env, jclass type) {
  return last_error;
}

jstring METHOD(strerror)(JNIEnv *env, jclass type, jint error) {
  return (*env)->NewStringUTF(env, strerror(error));
}

jint METHOD(directIOCTL)(JNIEnv *env, jclass type, jint fd, jlong request, jint value) {
  return remembered(ioctl(fd, request, (unsigned long) value));
}

/* Each pair of offsets is the place of a pointer in the data, and the place that it points to. */
jint METHOD(directIOCTLStructure)(JNIEnv *env, jclass type, jint fd, jlong request, jobject buffer,
                                  jint start, jobject offsets, jint first, jint limit) {
  char *data = (*env)->GetDirectBufferAddress(env, buffer);
  const jint *pairs = (*env)->GetDirectBufferAddress(env, offsets);
  for (int i = first; i < limit; i += 2) {
    char *target = data + pairs[i + 1];
    memcpy(data + pairs[i], &target, sizeof target);
  }
  /* For I2C_RDWR the data are bare messages, each with one pointer. */
  struct i2c_rdwr_ioctl_data messages = {(struct i2c_msg *) (data + start), (limit - first) / 2};
  return remembered(ioctl(fd, request, request == I2C_RDWR ? (void *) &messages : data + start));
}
